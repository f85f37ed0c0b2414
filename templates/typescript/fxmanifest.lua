fx_version 'cerulean'
game 'gta5'
node_version '22'

description 'A supply point that hands out rations'
version '0.1.0'

dependency 'hotdrop'

-- Written by `npm run build`. Players can read whatever the client imports, so secrets belong in
-- server/ or in a convar.
client_script 'dist/client.js'
server_script 'dist/server.js'

files { 'locales/*.json' }
