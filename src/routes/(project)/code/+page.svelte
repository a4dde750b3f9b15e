<div class="page"><h1>Code</h1></div>
