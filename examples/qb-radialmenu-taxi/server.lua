-- Any client can send these events. A real script checks the player's job before it acts.
RegisterNetEvent('taxi:server:bill', function(item)
    print(('billed %s'):format(item.fare))
end)

RegisterNetEvent('taxi:server:rest', function(minutes)
    print(('resting for %s minutes'):format(minutes))
end)
