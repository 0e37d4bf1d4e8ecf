# From P. Pourkarim Guilani, M. Sharifi, S.T.A. Niaki and A. Zaretalab, "Redundancy Allocation Problem of a System
# with Three-state Components: A Genetic Algorithm", International Journal of Engineering 27(11), 2014, Tables 3 to 7.
#
# The table of activity effects (Table 6) is damaged in the scan that was used, and is partly reconstructed: the effects
# that Table 11 depends on are recovered from its values, the others are a best reading, and unreadable ones are 0.
# The paper's optimum for these two subsystems is 0.83662, but 3 and 2 units with no activity give 0.86808.
model: threestate
name: Two subsystems of three-state units
missionTime: 100 # not stated in the paper; this value gives both results of its Table 11

# A unit goes from full to half output at degradeRate, and fails at failRate or, from half output, at degradedFailRate.
subsystems:
  - {name: 1, unitCost: 18, connection: 0.1, maxUnits: 4, degradeRate: 0.008, failRate: 0.004, degradedFailRate: 0.006}
  - {name: 2, unitCost: 20, connection: 0.2, maxUnits: 4, degradeRate: 0.006, failRate: 0.003, degradedFailRate: 0.005}

# T1 to T4 are technical and O1 is organizational. Each multiplies a rate by 1 - cut; a cut left out is 0.
activities:
  - {subsystem: 1, name: T1, fixedCost: 2, unitCost: 5, degradeCut: 0.1, failCut: 0.05}
  - {subsystem: 1, name: T2, fixedCost: 2, unitCost: 3}
  - {subsystem: 1, name: T3, fixedCost: 1, unitCost: 4, degradeCut: 0.2, failCut: 0.1, degradedFailCut: 0.1}
  - {subsystem: 1, name: T4, fixedCost: 1, unitCost: 2, degradeCut: 0.3, failCut: 0.1, degradedFailCut: 0.2}
  - {subsystem: 1, name: O1, fixedCost: 11, degradedFailCut: 0.1}
  - {subsystem: 2, name: T1, fixedCost: 1, unitCost: 4, degradeCut: 0.05}
  - {subsystem: 2, name: T2, fixedCost: 1, unitCost: 5, degradedFailCut: 0.4}
  - {subsystem: 2, name: T3, fixedCost: 2, unitCost: 6, failCut: 0.1}
  - {subsystem: 2, name: T4, fixedCost: 2, unitCost: 3, failCut: 0.1}
  - {subsystem: 2, name: O1, fixedCost: 12, degradeCut: 0.1, failCut: 0.05, degradedFailCut: 0.2}

goal: {maximize: reliability, subjectTo: {cost: {max: 100}}}
