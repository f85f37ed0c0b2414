return {
	{
		name = 'shed',
		label = 'Geräteschuppen',
		owner = true,
		slots = 20,
		weight = 40000,
		groups = { ['mechanic'] = 0 },
		coords = vec3(195.0, -933.0, 30.7),
		target = { loc = vec3(195.5, -933.0, 30.0), length = 1.0, width = 2.0, heading = 0, minZ = 30.0, maxZ = 32.0, label = 'Open the shed' },
	},
}
