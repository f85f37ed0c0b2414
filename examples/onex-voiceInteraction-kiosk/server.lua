-- Any client can raise this with any values. A real script checks the distance and the price here.
RegisterNetEvent('kiosk:paper', function(params)
  print(('player %d wants the %s'):format(source, params.title))
end)
