fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description 'A taxi job written for qb-radialmenu and qbx_radialmenu. Nothing in it knows of Hotdrop.'

dependencies { 'qb-radialmenu', 'qbx_radialmenu' }

client_script 'client.lua'
server_script 'server.lua'
