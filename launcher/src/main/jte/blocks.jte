@import java.util.List
@import org.relopt.internal.report.Block
@import org.relopt.internal.report.Grid
@import org.relopt.internal.report.Plot
@param List<Block> blocks
@for(Block block : blocks)
@if(block instanceof Block.Text text)
<p class="lead">${text.text()}</p>
@elseif(block instanceof Block.Bullets bullets)
<ul>
@for(String sentence : bullets.sentences())
<li>${sentence}</li>
@endfor
</ul>
@elseif(block instanceof Block.Heading heading)
<h3>${heading.text()}</h3>
@elseif(block instanceof Grid grid)
@template.grid(grid)
@elseif(block instanceof Plot plot)
<div class="chart" role="img" aria-label="${plot.description()}" data-height="${plot.height()}" data-chart="${plot.json()}"></div>
@elseif(block instanceof Block.Picture picture)
@template.drawing(picture.drawing())
@elseif(block instanceof Block.Fold fold)
<details><summary>${fold.summary()}</summary>
@template.blocks(fold.blocks())
</details>
@elseif(block instanceof Block.Picker picker)
<div class="picker">
@template.blocks(List.of(picker.plot()))
<select aria-label="Point">
@for(Block.Panel panel : picker.panels())
<option>${panel.label()}</option>
@endfor
</select>
@for(int index = 0; index < picker.panels().size(); index++)
<div class="panel" hidden="${index > 0}">
@template.blocks(picker.panels().get(index).blocks())
</div>
@endfor
</div>
@endif
@endfor
