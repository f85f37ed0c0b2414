local hotdrop = exports.hotdrop

for _, name in ipairs({
  'tts:start', 'tts:end', 'tts:stop', 'tts:error',
  'audio3d:start', 'audio3d:end', 'audio3d:error',
}) do
  AddEventHandler('onex-voiceInteraction:' .. name, function(...)
    print(table.concat({ name, ... }, ' | '))
  end)
end

local function east(metres)
  return GetEntityCoords(PlayerPedId()) + vector3(metres, 0.0, 0.0)
end

RegisterCommand('narrate', function(_, words)
  local said = hotdrop:speak(table.concat(words, ' '))
  if not said.success then print(said.error) end
end)

RegisterCommand('mutter', function(_, words)
  hotdrop:speak(table.concat(words, ' '), { entity = PlayerPedId(), name = 'You', gesture = false })
end)

RegisterCommand('tannoy', function()
  hotdrop:speak('Mind the gap.', {
    coords = east(10.0),
    name = 'Loudspeaker',
    gender = 'female',
    rate = 1.25,
    maxDistance = 50,
  })
end)

RegisterCommand('chime', function()
  hotdrop:playSound3D('chime.wav', { coords = east(-15.0), soundId = 'chime', loop = true })
end)

RegisterCommand('hush', function()
  hotdrop:stopSpeech()
  hotdrop:stopSound3D('chime')
end)
