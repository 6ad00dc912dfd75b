name: Pawl living specs
description: Runs the checks of the living specs in .pawl/specs/, and fails when a criterion no longer holds.

branding:
  icon: check-circle
  color: green

inputs:
  trust-checks:
    description: Set to true to approve the commands in the specs. Without it, nothing is run.
    required: true
  junit:
    description: Where to write a JUnit report, from the working directory.
    required: false
    default: ""
  shard:
    description: The part of the checks to run, as i/n.
    required: false
    default: ""
  changed:
    description: Run only the areas whose files changed since this commit or branch.
    required: false
    default: ""
  working-directory:
    description: The folder that holds .pawl/.
    required: false
    default: "."

runs:
  using: composite
  steps:
    # Inputs reach the script as variables, so a branch's name is never read as shell code.
    - name: Verify the living specs
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        SPECS_TRUST: ${{ inputs.trust-checks }}
        SPECS_JUNIT: ${{ inputs.junit }}
        SPECS_SHARD: ${{ inputs.shard }}
        SPECS_CHANGED: ${{ inputs.changed }}
      run: |
        if [ "$SPECS_TRUST" != true ]; then
          echo "::error::The specs' checks are shell commands. To approve them, give this step trust-checks: true."
          exit 3
        fi
        node "$GITHUB_ACTION_PATH/dist/pawl.cjs" verify --specs --trust-checks \
          ${SPECS_JUNIT:+"--junit=$SPECS_JUNIT"} \
          ${SPECS_SHARD:+"--shard=$SPECS_SHARD"} \
          ${SPECS_CHANGED:+"--changed=$SPECS_CHANGED"}
