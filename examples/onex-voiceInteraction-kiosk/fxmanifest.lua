fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description 'A kiosk written for onex-voiceInteraction. Only the include names Hotdrop.'

dependency 'onex-voiceInteraction'

client_scripts { '@hotdrop/includes/voice.lua', 'client.lua' }
server_script 'server.lua'
