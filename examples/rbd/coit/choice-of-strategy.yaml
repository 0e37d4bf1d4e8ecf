# Coit (2003): each subsystem is active or on cold standby,
# on the system of Fyffe, Hines and Lee (1968). The inputs were entered from recall, not from an opened copy.
# They give the published optimum, 0.9875.
model: rbd
name: Coit (2003)
missionTime: 100
mixing: false
components: choice-of-strategy.csv
goal: {maximize: reliability, subjectTo: {cost: {max: 130}, weight: {max: 170}}}
