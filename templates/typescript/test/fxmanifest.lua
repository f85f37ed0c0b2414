-- A resource of its own, which `hotdrop sandbox` starts after the one around it.
-- FXServer does not look for resources inside a resource, so this never runs there.
fx_version 'cerulean'
game 'gta5'

dependency '__NAME__'

client_script 'dist/client.js'
server_script 'dist/server.js'
