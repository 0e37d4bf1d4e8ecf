# From P. Pourkarim Guilani, M. Sharifi, S.T.A. Niaki and A. Zaretalab, "Redundancy Allocation Problem of a System
# with Three-state Components: A Genetic Algorithm", International Journal of Engineering 27(11), 2014, Tables 3 to 7.
#
# The table of activity effects (Table 6) is damaged in the scan that was used, and is partly reconstructed: the effects
# that Table 11 depends on are recovered from its values, the others are a best reading, and unreadable ones are 0.
# The optimum of this file, 0.86599, therefore cannot be set against the paper's 0.86178.
model: threestate
name: Six subsystems of three-state units
missionTime: 100 # not stated in the paper; this value gives both results of its Table 11

# A unit goes from full to half output at degradeRate, and fails at failRate or, from half output, at degradedFailRate.
subsystems:
  - {name: 1, unitCost: 18, connection: 0.1, maxUnits: 4, degradeRate: 0.008, failRate: 0.004, degradedFailRate: 0.006}
  - {name: 2, unitCost: 20, connection: 0.2, maxUnits: 4, degradeRate: 0.006, failRate: 0.003, degradedFailRate: 0.005}
  - {name: 3, unitCost: 22, connection: 0.1, maxUnits: 4, degradeRate: 0.009, failRate: 0.0045, degradedFailRate: 0.0055}
  - {name: 4, unitCost: 15, connection: 0.15, maxUnits: 4, degradeRate: 0.009, failRate: 0.005, degradedFailRate: 0.007}
  - {name: 5, unitCost: 13, connection: 0.25, maxUnits: 4, degradeRate: 0.005, failRate: 0.002, degradedFailRate: 0.004}
  - {name: 6, unitCost: 12, connection: 0.1, maxUnits: 4, degradeRate: 0.007, failRate: 0.002, degradedFailRate: 0.004}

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
  - {subsystem: 3, name: T1, fixedCost: 2, unitCost: 2, degradeCut: 0.3, failCut: 0.1}
  - {subsystem: 3, name: T2, fixedCost: 2, unitCost: 1, degradedFailCut: 0.3}
  - {subsystem: 3, name: T3, fixedCost: 3, unitCost: 1, failCut: 0.1}
  - {subsystem: 3, name: T4, fixedCost: 1, unitCost: 3, degradeCut: 0.05, degradedFailCut: 0.2}
  - {subsystem: 3, name: O1, fixedCost: 15, failCut: 0.05}
  - {subsystem: 4, name: T1, fixedCost: 2, unitCost: 5, failCut: 0.25}
  - {subsystem: 4, name: T2, fixedCost: 2, unitCost: 5, degradeCut: 0.5, degradedFailCut: 0.07}
  - {subsystem: 4, name: T3, fixedCost: 3, unitCost: 3, degradeCut: 0.08}
  - {subsystem: 4, name: T4, fixedCost: 3, unitCost: 2, degradedFailCut: 0.15}
  - {subsystem: 4, name: O1, fixedCost: 19}
  - {subsystem: 5, name: T1, fixedCost: 4, unitCost: 2, degradedFailCut: 0.5}
  - {subsystem: 5, name: T2, fixedCost: 4, unitCost: 2, failCut: 0.25}
  - {subsystem: 5, name: T3, fixedCost: 3, unitCost: 3, failCut: 0.3, degradedFailCut: 0.4}
  - {subsystem: 5, name: T4, fixedCost: 5, unitCost: 3, degradeCut: 0.1}
  - {subsystem: 5, name: O1, fixedCost: 20}
  - {subsystem: 6, name: T1, fixedCost: 2, unitCost: 6, degradeCut: 0.1, degradedFailCut: 0.2}
  - {subsystem: 6, name: T2, fixedCost: 2, unitCost: 1, degradedFailCut: 0.15}
  - {subsystem: 6, name: T3, fixedCost: 1, unitCost: 3, failCut: 0.2}
  - {subsystem: 6, name: T4, fixedCost: 3, unitCost: 3, degradeCut: 0.24, degradedFailCut: 0.14}
  - {subsystem: 6, name: O1, fixedCost: 25}

goal: {maximize: reliability, subjectTo: {cost: {max: 350}}}
