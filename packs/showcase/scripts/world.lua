console.add_command("village x:int y:int z:int", "Builds the showcase village round a cell on level ground", function(args)
    require("showcase:village/plan").build(unpack(args))
    return "The village is built"
end)
