local box = lib.zones.box({
	name = "Loading bay",
	coords = vec3(100.0, 200.0, 31.0),
	size = vec3(6.0, 3.0, 4.0),
	rotation = 22.5,
})
{
	name = "Marché",
	points = {
		vec3(0.0, 0.0, 20.0),
		vec3(8.0, 0.0, 20.0),
		vec3(8.0, 6.0, 20.0),
	},
	thickness = 5.0,
},
exports.ox_target:addSphereZone({
	name = "Bell",
	coords = vec3(-5.0, 7.5, 40.0),
	radius = 0.75,
})
