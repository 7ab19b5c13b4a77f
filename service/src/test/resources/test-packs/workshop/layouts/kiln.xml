<inventory size="200,100">
    <label gravity="top-center" margin="0,4,0,0">Kiln</label>
    <slot index="0" pos="20,30"/>
    <slot index="1" pos="130,30" placing="false"/>
</inventory>
