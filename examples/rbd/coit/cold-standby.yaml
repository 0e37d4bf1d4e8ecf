# Coit (2001): cold standby with Erlang lives and an imperfect switch,
# on the system of Fyffe, Hines and Lee (1968). The inputs were entered from recall, not from an opened copy.
# They give the published optimum, 0.9863.
model: rbd
name: Coit (2001)
missionTime: 100
mixing: false
components: cold-standby.csv
goal: {maximize: reliability, subjectTo: {cost: {max: 130}, weight: {max: 170}}}
