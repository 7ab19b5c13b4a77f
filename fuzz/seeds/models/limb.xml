<model>
  <box from="0,0,0" to="1,0.5,1" texture="$0"><part tags="top,north" texture="$1"/></box>
  <bone name="arm" move="0,1,0" rotate="0,90,0">
    <rect from="0,0,0" right="1,0,0" up="0,1,0" region="0,0,1,1"/>
    <tri a="0,0,0" b="1,0,0" c="0,1,0"/>
  </bone>
</model>
