-- Any client can send this event. A real script checks the player's job before it acts.
RegisterNetEvent('patrol:backup', function(request)
    print(('backup, code %s'):format(request.code))
end)
