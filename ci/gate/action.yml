name: betwixt gate
description: Times an experiment at a base commit and in the work tree, and fails if it got slower.

inputs:
  experiment:
    description: The experiment's file in your repository.
    required: true
  build:
    description: A Bash command that builds a checkout, from its root.
    default: ''
  base:
    description: The commit to compare with.
    default: ${{ github.event.pull_request.base.sha || github.event.merge_group.base_sha || github.event.before }}
  worker:
    description: A betwixt-worker that the build makes, if you time kernels of your own.
    default: ''
  compare:
    description: Options of betwixt compare, such as "--gate time=3,memory".
    default: ''
  betwixt:
    description: An installed betwixt. Without one, the action builds its own.
    default: ''
  out:
    description: A new folder for the records, comparison.md and the JUnit files.
    default: betwixt-gate
  if-possible:
    description: Set it to true to pass when there is no base, or it does not build.
    default: 'false'

runs:
  using: composite
  steps:
    - shell: bash
      # The inputs go through the environment, where no shell reads them.
      env:
        GATE_EXPERIMENT: ${{ inputs.experiment }}
        GATE_BUILD: ${{ inputs.build }}
        GATE_BASE: ${{ inputs.base }}
        GATE_WORKER: ${{ inputs.worker }}
        GATE_COMPARE: ${{ inputs.compare }}
        GATE_BETWIXT: ${{ inputs.betwixt }}
        GATE_OUT: ${{ inputs.out }}
        GATE_IF_POSSIBLE: ${{ inputs.if-possible }}
      run: |
        lenient=()
        if [[ $GATE_IF_POSSIBLE == true ]]; then lenient=(--if-possible); fi
        "$GITHUB_ACTION_PATH/run" --build="$GATE_BUILD" --base="$GATE_BASE" --worker="$GATE_WORKER" \
          --compare="$GATE_COMPARE" --betwixt="$GATE_BETWIXT" --out="$GATE_OUT" "${lenient[@]}" -- "$GATE_EXPERIMENT"
