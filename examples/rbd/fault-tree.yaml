# The chance that a tank overfills during one filling. Nothing is on offer, so there is nothing to solve:
#   relopt explain fault-tree.yaml
# The figures are made up for illustration.
model: rbd
name: Tank overfill

components:
  - {subsystem: level gauge, failureProbability: 0.01}
  - {subsystem: controller, failureProbability: 0.002}
  - {subsystem: inlet valve, failureProbability: 0.004}
  - {subsystem: operator, failureProbability: 0.1}
  - {subsystem: switch 1, failureProbability: 0.02}
  - {subsystem: switch 2, failureProbability: 0.02}
  - {subsystem: switch 3, failureProbability: 0.02}
  - {subsystem: trip valve, failureProbability: 0.005}
  - {subsystem: instrument air, failureProbability: 0.0001}

# Gates speak of failures. The gauge, the inlet valve and the air each serve two layers of protection.
gates:
  - {name: overfill, type: and, inputs: [control fails, nobody steps in, trip fails]}
  - {name: control fails, type: or, inputs: [level gauge, controller, inlet valve, instrument air]}
  - {name: nobody steps in, type: or, inputs: [level gauge, operator, inlet valve]}
  - {name: trip fails, type: or, inputs: [no high-level signal, trip valve, instrument air]}
  - {name: no high-level signal, type: atLeast, min: 2, inputs: [switch 1, switch 2, switch 3]}
