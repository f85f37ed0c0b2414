fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description "A diner written for oxide-menu, in qb-menu's format and in the newer one"

dependency 'oxide-menu'

client_script 'client.lua'
server_script 'server.lua'
