# Copy this into your .gitlab-ci.yml, or include it and override the variables. GATE_SOURCE is a checkout of
# betwixt, such as a submodule; the others are options of its ci/gate/run.
betwixt-gate:
  image: debian:12
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  variables:
    GIT_SUBMODULE_STRATEGY: recursive
    GATE_SOURCE: betwixt
    GATE_EXPERIMENT: experiment.json
    GATE_BUILD: make
    GATE_WORKER: ""
    GATE_COMPARE: ""
    GATE_BETWIXT: ""
  before_script:
    - apt-get update -qq && apt-get install -qq --yes --no-install-recommends ca-certificates git python3
  script:
    # In a merged-results pipeline the work tree includes the target's tip, which is then the base.
    - >-
      "$GATE_SOURCE/ci/gate/run" --base="${CI_MERGE_REQUEST_TARGET_BRANCH_SHA:-$CI_MERGE_REQUEST_DIFF_BASE_SHA}"
      --build="$GATE_BUILD" --worker="$GATE_WORKER" --compare="$GATE_COMPARE" --betwixt="$GATE_BETWIXT"
      -- "$GATE_EXPERIMENT"
  artifacts:
    when: always
    expose_as: Performance
    paths:
      - betwixt-gate/comparison.md
    reports:
      junit: betwixt-gate/comparison-*.xml
