local voice = exports['onex-voiceInteraction']
local orders = 0

-- The global, with a callback that keeps its upvalues.
RegisterAction({
  name = 'kiosk_order',
  phrases = { 'order {count} {item}' },
  group = 'kiosk_counter',
  layer = 'kiosk',
  trigger = {
    callback = function(data)
      orders += 1
      local said = data.extractedVariables
      print(('order %d: %d of %s'):format(orders, said.count, said.item))
    end,
  },
})

-- The export, with a command.
voice:registerAction({
  name = 'kiosk_close',
  phrases = { 'close the kiosk' },
  layer = 'kiosk',
  trigger = { command = 'closekiosk' },
})

RegisterCommand('closekiosk', function()
  voice:setActionEnabled('#kiosk_counter', false)
end, false)

-- The event, with an event for the server.
TriggerEvent('onex-voiceInteraction:action:register', {
  name = 'kiosk_paper',
  phrases = { 'one newspaper', 'what is in the news' },
  group = 'kiosk_counter',
  trigger = { event = { name = 'kiosk:paper', type = 'server', params = { title = 'Daily' } } },
})

AddEventHandler('onex-voiceInteraction:noMatch', function(data)
  print(('not understood: %s'):format(data.transcript))
end)
