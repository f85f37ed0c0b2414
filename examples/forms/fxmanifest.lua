fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description "Every input, option and helper of Hotdrop's forms"

-- Gives `Z`. Without the zyke_lib stub, call exports.hotdrop:openForm and the others.
shared_script '@zyke_lib/imports.lua'
client_script 'client.lua'

dependency 'zyke_lib'
