-- Gives scripts written for zyke_lib its forms, and nothing else of it.
local function missing(_, name)
    return function()
        error(("Z.%s is missing: Hotdrop stands in only for zyke_lib's forms, on clients"):format(name), 2)
    end
end

Z = setmetatable({}, { __index = missing })
Functions = Z

if IsDuplicityVersion() then return end

for _, name in ipairs({ 'openForm', 'isFormOpen', 'getOpenFormId', 'closeForm', 'closeFormById' }) do
    Z[name] = function(...)
        local hotdrop = exports.hotdrop
        return hotdrop[name](hotdrop, ...)
    end
end
