-- Type `harbour` in the server's console. It leaves the store as it found it.
local Database = exports.hotdrop:FetchComponent('Database')

---Waits for a call's callback, and prints what it got.
local function show(label, database, method, params)
    local answer = promise.new()
    params.collection = params.collection or 'example_boats'
    database[method](database, params, function(...) answer:resolve({ ... }) end)
    print(('%s %s'):format(label, json.encode(Citizen.Await(answer))))
end

local function register(Game)
    show('createIndex', Game, 'createIndex', { keys = { hull = 1 }, options = { unique = true } })
    show('compound', Game, 'createIndex', { keys = { { owner = 1 }, { length = -1 } } })
    show('listIndexes', Game, 'listIndexes', {})

    show('insertOne', Game, 'insertOne', {
        document = { _id = 'tern', hull = 1, owner = 'ann', length = 9.5, extras = {} },
    })
    show('insert', Game, 'insert', {
        documents = {
            { _id = 'skua', hull = 2, owner = 'ann', length = 12, berth = vector3(1.5, 2, 3) },
            { _id = 'coot', hull = 3, owner = 'bo', length = 4 },
        },
    })
    -- Neither is stored, since the second has a hull number that is taken.
    show('duplicate', Game, 'insert', { documents = { { hull = 4 }, { hull = 1 } } })
end

local function change(Game)
    show('updateOne', Game, 'updateOne', {
        query = { hull = 1 },
        update = { ['$set'] = { ['extras.radio'] = true }, ['$push'] = { crew = 'cy' } },
    })
    show('update', Game, 'update', { query = { owner = 'ann' }, update = { ['$inc'] = { fees = 20 } } })
    show('findOneAndUpdate', Game, 'findOneAndUpdate', {
        collection = 'example_counters',
        query = { _id = 'hull' },
        update = { ['$inc'] = { value = 1 } },
        options = { upsert = true, returnDocument = 'after' },
    })
end

local function look(Game)
    show('findOne', Game, 'findOne', { query = { crew = 'cy' } })
    show('find', Game, 'find', {
        query = {},
        options = {
            sort = { { owner = -1 }, { length = -1 } },
            skip = 1,
            projection = { berth = 1, _id = 0 },
        },
        limit = 1,
    })
    show('count', Game, 'count', { query = { length = { ['$gt'] = 5 } } })
    show('aggregate', Game, 'aggregate', {
        aggregate = {
            { ['$match'] = {} },
            { ['$group'] = { _id = '$owner', metres = { ['$sum'] = '$length' } } },
            { ['$sort'] = { metres = -1 } },
        },
    })
    show('auth', Database.Auth, 'count', { query = {} })
end

local function clear(Game)
    show('deleteOne', Game, 'deleteOne', { query = { owner = 'ann' } })
    show('delete', Game, 'delete', { query = {} })
    show('dropIndex', Game, 'dropIndex', { name = 'hull_1' })
    Game:dropIndex({ collection = 'example_boats', name = 'owner_1_length_-1' })
    Game:delete({ collection = 'example_counters', query = {} })
end

RegisterCommand('harbour', function()
    CreateThread(function()
        for _, step in ipairs({ register, change, look, clear }) do
            step(Database.Game)
        end
        print('done')
    end)
end, true)
