# shellcheck shell=bash
# mpirun with a host file.

# describe_on_hosts MEMBERS
describe_on_hosts() {
  local shell='"-launcher", "ssh", "-launcher-exec"'
  if [[ ${mpi:?} == Open* ]]; then shell='"--mca", "plm_rsh_agent"'; fi
  printf '%s\n' 'ant slots=2' 'bee slots=2' >hosts
  describe "\"launcher\": {\"host_file\": \"hosts\", \"arguments\": [$shell, \"$HOME/remote-shell\"]}, $1"
}

test_hosts_share_the_ranks() {
  # The worker fails if a variable has not reached its rank.
  describe_on_hosts '"kernels": ["mpi", "hybrid"], "processors": [2, 4, 5], "shapes": [{"ranks": 2, "threads": 2}],
    "environment": {"FLAVOUR": ["hot and sour"]}, "repetitions": 1'
  sweep
  has_records 4 '"basis":"measured"'
  has_records 1 '"ranks":4.*"host":1'
  has_records 1 '"hybrid".*"host":1'
  has_records 2 '"host":1'
  grep -q 'on 2 hosts with 4 processors' out/manifest.json
  [[ -z $(find out -name 'betwixt-*') ]]
}

test_hosts_of_unlike_sizes_are_filled_in_the_files_order() {
  describe_on_hosts '"kernels": ["mpi"], "processors": [3], "repetitions": 1'
  printf '%s\n' 'ant slots=1' 'bee slots=2' >hosts
  sweep --no-report
  has_records 1 '"ranks":3.*"host":1.*"host":1'
}

test_hosts_keep_no_rank_of_a_killed_sweep() {
  describe_on_hosts '"kernels": ["mpi"], "processors": [4], "repetitions": 3'
  "${betwixt:?}" run e.json --out out &
  eventually ranks_running 4
  kill -KILL $!
  eventually no_ranks_left
  sweep --resume --no-report
  has_records 6
}

test_hosts_that_cannot_be_reached_fail_their_points() {
  describe_on_hosts '"kernels": ["mpi"], "processors": [4], "repetitions": 1'
  sed -i 's/bee/gone/' hosts
  exits 3 sweep --no-report
  has_records 1 '"kernel":"sequential"'
  grep -q '"status":"failed"' out/runs.jsonl
}

test_hosts_are_measured_for_a_platform() {
  local shell=(--launcher-arg={-launcher,ssh,-launcher-exec})
  if [[ ${mpi:?} == Open* ]]; then shell=(--launcher-arg={--mca,plm_rsh_agent}); fi
  printf '%s\n' 'ant slots=2' 'bee slots=2' >hosts
  "${betwixt:?}" machine --measure --seconds 0.1 --host-file hosts "${shell[@]}" \
    --launcher-arg="$HOME/remote-shell" --nodes 8 --out eight.json
  grep -q network_latency_seconds eight.json
}
