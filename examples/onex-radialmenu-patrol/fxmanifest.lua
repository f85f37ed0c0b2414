fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description "A patrol's radial menu written for onex-radialmenu. Nothing in it knows of Hotdrop."

dependency 'onex-radialmenu'

client_script 'client.lua'
server_script 'server.lua'
