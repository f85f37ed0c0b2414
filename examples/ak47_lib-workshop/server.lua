-- A client can send anything, so a real script looks the price up here.
RegisterNetEvent('workshop:order', function(args)
    print(('Ordered %s'):format(args.part))
end)
