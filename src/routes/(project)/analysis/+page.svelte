<div class="page"><h1>Analysis</h1></div>
