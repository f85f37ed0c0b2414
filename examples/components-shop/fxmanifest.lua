fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description 'A component that keeps its own stock and sells through the Inventory component'

dependency 'hotdrop'

shared_script '@hotdrop/includes/components.lua'
server_script 'server.lua'
