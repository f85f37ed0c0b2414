local Shop = {
  _name = 'corner shop',
  _required = { 'Buy' },
  _stock = { water = 3 },

  Buy = function(self, characterId, item, count)
    if not self:_has(item, count) then return false, 'Sold out' end
    -- Taken first, because another inventory may wait, and a second buyer come meanwhile.
    self._stock[item] -= count
    if COMPONENTS.Inventory:AddItem(characterId, item, count) then return true, self._stock[item] end
    self._stock[item] += count
    return false, 'Not given'
  end,

  _has = function(self, item, count)
    return count > 0 and (self._stock[item] or 0) >= count
  end,

  Hours = {
    _opensAt = 8,
    IsOpen = function(self, hour) return hour >= self._opensAt end,
    Set = function(self, hour) self._opensAt = hour end,
  },
}

exports.hotdrop:RequestDependencies('Shop', { 'Inventory' }, function(missing)
  if #missing > 0 then return end
  exports.hotdrop:RegisterComponent('Shop', Shop)
end)
