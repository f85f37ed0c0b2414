-- paradise-menu's one export. Its include runs the same code inside the script's own resource.
local Compat = ...
local answer = Compat.import('client/menus/answering')

answer('paradise-menu', { create = Compat.import('client/menus/paradise') })
