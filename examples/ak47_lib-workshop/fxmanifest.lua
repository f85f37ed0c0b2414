fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description "A mechanic's menus, written for ak47_lib: /workshop by mouse, /tuning by keyboard"

-- With `setr hotdrop_provide ak47_lib` and its stub, Hotdrop answers in its place.
dependency 'ak47_lib'

client_scripts { 'workshop.lua', 'tuning.lua' }
server_script 'server.lua'
file 'coupe.svg'
