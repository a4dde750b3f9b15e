<div class="page"><h1>Team</h1></div>
