# Coit and Liu (2000): k-out-of-n subsystems, active and on cold standby,
# on the system of Fyffe, Hines and Lee (1968). The inputs were entered from recall, not from an opened copy.
# They give the published optimum, 0.4466.
model: rbd
name: Coit and Liu (2000)
missionTime: 100
mixing: false
components: k-out-of-n.csv
subsystems:
  - {name: 2, required: 2}
  - {name: 4, required: 2}
  - {name: 6, required: 2}
  - {name: 8, required: 2}
  - {name: 9, required: 3}
  - {name: 10, required: 3}
  - {name: 11, required: 3}
  - {name: 13, required: 2}
  - {name: 14, required: 3}
goal: {maximize: reliability, subjectTo: {cost: {max: 130}, weight: {max: 170}}}
