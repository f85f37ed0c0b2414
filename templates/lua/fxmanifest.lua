fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description 'A supply point that hands out rations'
version '0.1.0'

dependency 'hotdrop'

-- Players can read shared and client files. Secrets belong in server/ or in a convar.
shared_scripts { 'config/config.lua', 'shared/*.lua' }
client_scripts { 'client/*.lua' }
server_scripts { 'server/*.lua' }

files { 'locales/*.json' }
