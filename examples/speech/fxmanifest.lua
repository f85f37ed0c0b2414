fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description 'Speech from a ped, a place or nowhere, a 3D sound, and the events of both'

client_script 'client.lua'
server_script 'server.lua'
file 'chime.wav'
