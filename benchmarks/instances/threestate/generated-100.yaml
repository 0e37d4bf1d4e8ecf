# Random, from a fixed seed.
model: threestate
missionTime: 100
subsystems: generated-100-subsystems.csv
activities: generated-100-activities.csv
goal: {maximize: reliability, subjectTo: {cost: {max: 9000}}}
