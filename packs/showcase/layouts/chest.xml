<!-- Sizes are in pixels. Clients show the player's own slots beside this. -->
<inventory color="#2b1d14e0">
    <label pos="8,6" size="200,20" color="#f0dfad">Chest</label>
    <slots-grid pos="8,32" rows="2" count="20"/>
</inventory>
