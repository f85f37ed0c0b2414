local pharmacy = { id = 51, colour = 2, scale = 0.7 }

return {
	Kiosk = {
		name = 'Café kiosk',
		blip = pharmacy,
		inventory = {
			{ name = 'water', price = 4 },
			{ name = 'plank', price = 2, currency = 'token', count = 3 },
		},
		locations = { vec3(195.0, -933.0, 30.7) },
		targets = {
			{ loc = vec3(196.5, -933.0, 30.5), length = 0.6, width = 1.5, heading = 40.0, minZ = 30.25, maxZ = 31.25, distance = 1.5 },
			{ ped = `s_f_y_shop_low`, scenario = 'WORLD_HUMAN_AA_COFFEE', loc = vec3(198.0, -931.0, 29.7), heading = 90.0 },
		},
	},
	Depot = {
		name = 'Mechanics only',
		groups = { mechanic = 1 },
		inventory = {
			{ name = 'saw', price = 30, metadata = { label = 'Depot saw' }, grade = 3 },
			{ name = 'plank', price = 1 },
		},
		model = { `prop_toolchest_01`, joaat('prop_toolchest_02') },
	},
}
