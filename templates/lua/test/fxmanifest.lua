-- A resource of its own, which `hotdrop sandbox` starts after the one around it.
-- FXServer does not look for resources inside a resource, so this never runs there.
fx_version 'cerulean'
game 'gta5'
lua54 'yes'

dependency '__NAME__'

shared_scripts { '@__NAME__/config/config.lua', '@__NAME__/shared/names.lua' }
client_script 'client.lua'
server_script 'server.lua'
