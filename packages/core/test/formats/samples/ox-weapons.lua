return {
	Weapons = { ['WEAPON_FLARE'] = { label = 'Flare', weight = 200, throwable = true } },
	Ammo = { ['ammo-bb'] = { label = 'Pellet', weight = 1 } },
}
