-- From the console: announce <NPC's key> <words>
RegisterCommand('announce', function(_, words)
  local npc = table.remove(words, 1)
  exports.hotdrop:SpeakAsNpc(npc, table.concat(words, ' '))
end, true)

-- From the console: whisper <player's id> <words>
RegisterCommand('whisper', function(_, words)
  local player = table.remove(words, 1)
  exports.hotdrop:SpeakToPlayer(player, table.concat(words, ' '))
end, true)
