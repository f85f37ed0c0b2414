QBShared = QBShared or {}
QBShared.Items = {
    tea = { name = 'tea', label = 'Thé à la menthe', weight = 250, type = 'item', unique = false, useable = true },
    weapon_bat = { name = 'weapon_bat', label = 'Bat', weight = 900, type = 'weapon', unique = true },
}
