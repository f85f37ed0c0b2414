return {
	{
		name = 'joinery',
		label = 'Établi',
		items = {
			{ name = 'stool', ingredients = { plank = 2, saw = 0 }, duration = 200, count = 1 },
		},
		points = { vec3(195.0, -933.0, 30.7) },
		zones = {
			{ coords = vec3(194.0, -934.0, 30.5), size = vec3(2.0, 1.0, 0.5), rotation = 15.0, distance = 1.5 },
		},
		blip = { id = 402, colour = 5, scale = 0.9 },
	},
}
