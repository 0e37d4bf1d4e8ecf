@import java.util.List
@import org.relopt.internal.report.Grid
@param Grid grid
<div class="grid"><table>
<thead><tr>@for(Grid.Cell cell : grid.headings())<th class="${cell.style()}">${cell.text()}</th>@endfor</tr></thead>
<tbody>
@for(List<Grid.Cell> row : grid.rows())
<tr>@for(Grid.Cell cell : row)<td class="${cell.style()}">${cell.text()}@if(!cell.remark().isEmpty())<small>${cell.remark()}</small>@endif</td>@endfor</tr>
@endfor
</tbody>
</table></div>
@if(!grid.note().isEmpty())
<p class="note">${grid.note()}</p>
@endif
