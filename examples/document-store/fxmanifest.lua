fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description "A register of boats, which uses every method of Hotdrop's document store"

server_script 'server.lua'

dependency 'hotdrop'
