fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description 'A garage written for qb-menu. Nothing in it knows of Hotdrop.'

dependency 'qb-menu'

client_script 'client.lua'
server_script 'server.lua'
