fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description 'A workshop written for paradise-menu, which draws its menu in every frame'

dependency 'paradise-menu'

client_scripts { '@paradise-menu/menu.lua', 'client.lua' }
