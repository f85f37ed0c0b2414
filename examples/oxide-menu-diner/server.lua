RegisterNetEvent('diner:order', function(order)
    print('Ordered ' .. order.dish)
end)
