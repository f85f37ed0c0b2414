local HEAVY = 500

return {
	['tea'] = {
		label = 'Thé à la menthe',
		weight = HEAVY / 2,
		client = { image = 'tea.png', prop = { model = `prop_cup`, pos = vec3(0, 0.1, 0) } },
		buttons = { { label = 'Sip', action = function(slot) print(slot) end } },
	},
	['kettle'] = { label = 'Kettle', weight = HEAVY, stack = false, degrade = 60 },
}
